package dev.rowpact.html;

import dev.rowpact.Contract;
import dev.rowpact.html.internal.Pages;

/** Documents a contract's columns and rules as one HTML page, which is self-contained as an {@link HtmlReport} is. */
public final class ContractPage {
    private ContractPage() {}

    /** The page. It is ASCII, so it suits any usual encoding. */
    public static String render(Contract<?> contract) {
        return Pages.of(contract);
    }
}
