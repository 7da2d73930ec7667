/** Writes reports and contracts as self-contained HTML pages. */
@SuppressWarnings("requires-automatic") // jte names its module in its manifest.
module dev.rowpact.html {
    requires transitive dev.rowpact;
    requires gg.jte.runtime;
    requires org.commonmark;
    requires static java.compiler; // The compiled templates are marked @Generated.
    requires static org.jspecify;

    exports dev.rowpact.html;

    // The catalog's site is made of the same parts.
    exports dev.rowpact.html.internal to
            dev.rowpact.catalog;
    exports dev.rowpact.html.internal.site to
            dev.rowpact.catalog;
}
