package dev.rowpact.html.internal.site;

import dev.rowpact.html.internal.Figure;
import java.util.List;

/** All that the site's first page shows. */
public record IndexView(List<Figure> totals, List<Tally> datasets, List<Tally> contracts, List<RunLine> latest) {}
