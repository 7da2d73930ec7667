package dev.rowpact.html.internal;

import dev.rowpact.Contract;
import dev.rowpact.Report;
import dev.rowpact.html.internal.templates.JtecontractGenerated;
import dev.rowpact.html.internal.templates.JtereportsGenerated;
import gg.jte.html.HtmlTemplateOutput;
import gg.jte.html.OwaspHtmlTemplateOutput;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Renders pages, each with as much as fits. */
public final class Pages {
    private Pages() {}

    public static String of(List<Report> reports) {
        if (reports.isEmpty()) {
            throw new IllegalArgumentException("there is no report to write");
        }
        return fitted((limits, out) -> JtereportsGenerated.render(out, null, ReportsView.of(reports, limits)));
    }

    public static String of(Contract<?> contract) {
        return fitted((limits, out) -> JtecontractGenerated.render(out, null, ContractView.of(contract, limits)));
    }

    /** Renders all that a template writes, however long. */
    public static String whole(Consumer<HtmlTemplateOutput> template) {
        PageBuffer page = new PageBuffer(Integer.MAX_VALUE);
        template.accept(new OwaspHtmlTemplateOutput(page));
        return page.toString();
    }

    /** Escaping can make text many times as long, so only rendering tells whether a page fits. */
    private static String fitted(BiConsumer<Limits, HtmlTemplateOutput> template) {
        for (Limits limits = Limits.USUAL; ; limits = limits.halved()) {
            PageBuffer page = new PageBuffer(PageBuffer.MOST_BYTES);
            try {
                template.accept(limits, new OwaspHtmlTemplateOutput(page));
                return page.toString();
            } catch (PageBuffer.Full e) {
                if (limits.isLeast()) {
                    throw e;
                }
            }
        }
    }
}
