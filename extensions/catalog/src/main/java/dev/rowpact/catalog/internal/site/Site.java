package dev.rowpact.catalog.internal.site;

import static java.util.Objects.requireNonNull;

import dev.rowpact.catalog.internal.model.RecordedRun;
import dev.rowpact.catalog.internal.store.RunReader;
import dev.rowpact.html.internal.Figure;
import dev.rowpact.html.internal.Numbers;
import dev.rowpact.html.internal.Text;
import dev.rowpact.html.internal.site.DatasetView;
import dev.rowpact.html.internal.site.IndexView;
import dev.rowpact.html.internal.site.Link;
import dev.rowpact.html.internal.site.RunLine;
import dev.rowpact.html.internal.site.RunsView;
import dev.rowpact.html.internal.site.Series;
import dev.rowpact.html.internal.site.SitePages;
import dev.rowpact.html.internal.site.Tally;
import dev.rowpact.internal.files.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Writes a catalog as a static site. It reads each run once, and holds one page of them at a time. */
public final class Site {
    private static final int RUNS_PER_PAGE = 100;
    private static final int LATEST_RUNS = 10;

    private final RunReader reader;
    private final SiteFolder folder;
    private final TreeMap<Long, RunLine> latest = new TreeMap<>();
    private final List<Tally> datasets = new ArrayList<>();
    private final Map<RecordedRun.ContractName, Map<String, Tally>> uses = new TreeMap<>(
            Comparator.comparing(RecordedRun.ContractName::name).thenComparing(contract -> -contract.id()));
    private long drifted;

    private Site(RunReader reader, SiteFolder folder) {
        this.reader = reader;
        this.folder = folder;
    }

    /** Returns the first page. */
    public static Path write(RunReader reader, Path folder) {
        try {
            new Site(reader, new SiteFolder(folder)).write();
            return folder.resolve(Link.HOME.href());
        } catch (IOException e) {
            throw OutputFile.failure(folder, e);
        }
    }

    private void write() throws IOException {
        reader.datasets().forEach(this::writeDataset);
        List<Tally> contracts = new ArrayList<>();
        uses.forEach((contract, byDataset) -> {
            Tally all = byDataset.values().stream().reduce(Tally::plus).orElseThrow();
            contracts.add(new Tally(all.last().contract(), all.runs(), all.valid(), all.last(), all.latestValid()));
            folder.write(
                    SiteFolder.contractPage(contract.id()),
                    SitePages.of(
                            Views.contract(reader.outline(contract.id()), contract.revision()),
                            List.copyOf(byDataset.values())));
        });
        List<Figure> totals = new ArrayList<>(
                List.of(Figure.of("Datasets", datasets.size()), Figure.of("Contracts", contracts.size())));
        totals.addAll(totals(datasets, drifted));
        folder.write(Link.HOME.href(), SitePages.of(new IndexView(totals, datasets, contracts, newestFirst(latest))));
        folder.removeOthers();
    }

    private void writeDataset(String name, List<Long> ids) {
        Link link = new Link(Text.brief(name), SiteFolder.datasetPage(name));
        Trends trends = new Trends(ids.size());
        TreeMap<Long, RunLine> own = new TreeMap<>();
        List<Link> pages = new ArrayList<>();
        long driftedBefore = drifted;
        Tally tally = null;
        for (int from = 0; from < ids.size(); from += RUNS_PER_PAGE) {
            int to = Math.min(ids.size(), from + RUNS_PER_PAGE);
            String page = SiteFolder.runsPage(name, pages.size());
            List<RunsView.Details> runs = new ArrayList<>();
            for (long id : ids.subList(from, to)) {
                RecordedRun run = reader.run(id);
                RunLine line = Views.line(run, page);
                Tally one = Tally.of(link, line);
                tally = tally == null ? one : tally.plus(one);
                uses.computeIfAbsent(run.contract(), unused -> new TreeMap<>()).merge(name, one, Tally::plus);
                drifted += line.drifted() ? 1 : 0;
                trends.add(run);
                keep(own, line);
                keep(latest, line);
                runs.add(0, Views.details(run, line));
            }
            String title = "Runs " + Numbers.whole(from + 1L) + " to " + Numbers.whole(to) + " of "
                    + Numbers.whole(ids.size());
            folder.write(
                    page,
                    SitePages.of(new RunsView(link, title, trail(name, link, pages.size(), to < ids.size()), runs)));
            pages.add(new Link(
                    runs.get(runs.size() - 1).line().time() + " to "
                            + runs.get(0).line().time(),
                    page));
        }
        Collections.reverse(pages);
        datasets.add(requireNonNull(tally));
        folder.write(
                link.href(),
                SitePages.of(new DatasetView(
                        tally,
                        totals(List.of(tally), drifted - driftedBefore),
                        Series.runsPerPoint(ids.size()),
                        trends.ofTable(),
                        trends.ofColumns(),
                        newestFirst(own),
                        pages)));
    }

    private static List<Link> trail(String name, Link dataset, int page, boolean hasNewer) {
        List<Link> trail = new ArrayList<>(List.of(Link.HOME, dataset));
        if (hasNewer) {
            trail.add(new Link("Newer runs", SiteFolder.runsPage(name, page + 1)));
        }
        if (page > 0) {
            trail.add(new Link("Older runs", SiteFolder.runsPage(name, page - 1)));
        }
        return trail;
    }

    private static List<Figure> totals(List<Tally> tallies, long drifted) {
        return List.of(
                Figure.of("Runs", tallies.stream().mapToLong(Tally::runs).sum()),
                Figure.of("Valid runs", tallies.stream().mapToLong(Tally::valid).sum()),
                Figure.of("Runs with drift", drifted));
    }

    private static void keep(NavigableMap<Long, RunLine> newest, RunLine run) {
        newest.put(run.id(), run);
        if (newest.size() > LATEST_RUNS) {
            newest.pollFirstEntry();
        }
    }

    private static List<RunLine> newestFirst(NavigableMap<Long, RunLine> runs) {
        return List.copyOf(runs.descendingMap().values());
    }
}
