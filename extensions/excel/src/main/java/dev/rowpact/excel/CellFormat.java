package dev.rowpact.excel;

import dev.rowpact.excel.Token.Role;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;

/**
 * A number format: what kind of value it makes of a number, and how it shows it. POI's formatters are not used because
 * they give wrong text without a word, such as ID-0000 for 7 in {@code "ID-"0000}, or Yes for 0 in {@code "Yes";;"No"}.
 */
final class CellFormat {
    static final CellFormat GENERAL = new CellFormat("General");

    enum Kind {
        NUMBER,
        DATE,
        DATE_TIME,
        TIME,
        DURATION
    }

    private final List<FormatSection> sections;
    private final List<Kind> kinds;
    private final boolean conditional;
    private final boolean general;

    CellFormat(String code) {
        List<FormatSection> all = FormatSection.parse(code.isBlank() ? "General" : code);
        // The fourth section is for text, and so is an earlier last one that has an @.
        boolean endsInText = all.size() > 1 && all.get(all.size() - 1).tokens().contains(new Token(Role.GENERAL, "@"));
        sections = all.subList(0, Math.min(3, all.size() - (endsInText ? 1 : 0)));
        kinds = sections.stream().map(CellFormat::kindOf).toList();
        conditional = sections.stream().anyMatch(FormatSection::hasCondition);
        general = code.equalsIgnoreCase("General");
    }

    Kind kind(BigDecimal value) {
        Kind kind = kinds.get(conditional ? select(value) : 0);
        // A section that only hides or words some values, as in [=0]"";yyyy-mm-dd, does not make them numbers.
        return kind == Kind.NUMBER && conditional && !showsDigits(sections.get(select(value)))
                ? kinds.stream()
                        .filter(other -> other != Kind.NUMBER)
                        .findFirst()
                        .orElse(kind)
                : kind;
    }

    String show(BigDecimal value) {
        if (general) {
            return value.toPlainString();
        }
        int index = select(value);
        String text = NumberText.of(sections.get(index).tokens(), value.abs());
        if (text.isEmpty()) {
            // A hidden value is still a value, and must not pass for a blank cell.
            return value.toPlainString();
        }
        boolean roundsToZero = text.chars().noneMatch(c -> c >= '1' && c <= '9');
        return needsMinus(value, index) && !roundsToZero ? "-" + text : text;
    }

    /** Shows the moment, or the time elapsed, that {@code serial} stands for. */
    String show(BigDecimal serial, LocalDateTime moment, Duration elapsed) {
        int index = select(serial);
        if (kinds.get(index) == Kind.NUMBER) {
            return show(serial);
        }
        String text = DateText.of(sections.get(index).tokens(), moment, elapsed.abs());
        return needsMinus(serial, index) ? "-" + text : text;
    }

    private int select(BigDecimal value) {
        int last = sections.size() - 1;
        for (int i = 0; i < last; i++) {
            FormatSection section = sections.get(i);
            boolean byDefault = i == 0 ? value.signum() >= (last == 1 ? 0 : 1) : value.signum() < 0;
            if (section.hasCondition() ? section.accepts(value) : byDefault) {
                return i;
            }
        }
        return last;
    }

    /** A section that is only for negative numbers writes its own sign. */
    private boolean needsMinus(BigDecimal value, int index) {
        FormatSection section = sections.get(index);
        boolean ownSign = section.hasCondition()
                ? section.acceptsOnlyNegatives()
                : index == 1 && (!conditional || sections.size() == 3);
        return value.signum() < 0 && !ownSign;
    }

    private static boolean showsDigits(FormatSection section) {
        return section.has(Role.DIGIT) || section.has(Role.GENERAL);
    }

    private static Kind kindOf(FormatSection section) {
        if (!section.isTemporal()) {
            return Kind.NUMBER;
        }
        if (section.has(Role.ELAPSED)) {
            return Kind.DURATION;
        }
        if (!section.has(Role.DATE)) {
            return Kind.TIME;
        }
        return section.has(Role.TIME) ? Kind.DATE_TIME : Kind.DATE;
    }
}
