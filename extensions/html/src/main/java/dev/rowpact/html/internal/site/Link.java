package dev.rowpact.html.internal.site;

/** A link to another page of the site. */
public record Link(String text, String href) {
    public static final Link HOME = new Link("Catalog", "index.html");
}
