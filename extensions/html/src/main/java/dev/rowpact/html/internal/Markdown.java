package dev.rowpact.html.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlRenderer;

/** Renders what a contract's author wrote. HTML in it stays text, and an image is its alternative text. */
public final class Markdown {
    private static final int LONGEST = 8000;
    private static final int DEEPEST = 40;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\r\\t]]");
    private static final Parser PARSER = Parser.builder().build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .escapeHtml(true)
            .sanitizeUrls(true)
            .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")))
            .build();

    private Markdown() {}

    public static String toHtml(String markdown) {
        String text = CONTROL.matcher(Text.shortened(markdown, LONGEST)).replaceAll(" ");
        Node document = PARSER.parse(text);
        if (isDeeperThan(DEEPEST, document)) {
            return RENDERER.render(new org.commonmark.node.Text(text));
        }
        document.accept(new Taming());
        return RENDERER.render(document);
    }

    /** The renderer recurses, so thousands of nested quotes would overflow its stack. */
    private static boolean isDeeperThan(int levels, Node node) {
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            if (levels == 0 || isDeeperThan(levels - 1, child)) {
                return true;
            }
        }
        return false;
    }

    private static final class Taming extends AbstractVisitor {
        @Override
        public void visit(Image image) {
            visitChildren(image);
            while (image.getFirstChild() != null) {
                image.insertBefore(image.getFirstChild());
            }
            image.unlink();
        }

        /** The first three levels are the page's own. */
        @Override
        public void visit(Heading heading) {
            heading.setLevel(Math.min(6, heading.getLevel() + 3));
            visitChildren(heading);
        }
    }
}
