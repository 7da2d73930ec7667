package dev.rowpact.html.internal.site;

import dev.rowpact.html.internal.ContractView;
import dev.rowpact.html.internal.Pages;
import dev.rowpact.html.internal.templates.site.JtecontractGenerated;
import dev.rowpact.html.internal.templates.site.JtedatasetGenerated;
import dev.rowpact.html.internal.templates.site.JteindexGenerated;
import dev.rowpact.html.internal.templates.site.JterunsGenerated;
import java.util.List;

/** Renders the pages of the catalog's site. Their views have been cut to size. */
public final class SitePages {
    private SitePages() {}

    public static String of(IndexView page) {
        return Pages.whole(out -> JteindexGenerated.render(out, null, page));
    }

    public static String of(DatasetView page) {
        return Pages.whole(out -> JtedatasetGenerated.render(out, null, page));
    }

    public static String of(RunsView page) {
        return Pages.whole(out -> JterunsGenerated.render(out, null, page));
    }

    public static String of(ContractView contract, List<Tally> datasets) {
        return Pages.whole(out -> JtecontractGenerated.render(out, null, contract, datasets));
    }
}
