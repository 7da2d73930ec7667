/** Writes reports and contracts as self-contained HTML pages. */
module dev.rowpact.html {
    requires transitive dev.rowpact;
    requires gg.jte.runtime;
    requires org.commonmark;
    requires static org.jspecify;

    exports dev.rowpact.html;
}
