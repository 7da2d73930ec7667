package dev.rowpact.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rowpact.internal.spelling.Forgiven;
import dev.rowpact.internal.types.Thrown;
import dev.rowpact.internal.types.Unreadable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one block's cells of a column the careful way, and each short spelling only once. */
final class RecentCells {
    private static final int MOST_SPELLINGS = 1024;
    private static final int LONGEST = 40;

    private record Answer(byte kind, @Nullable Object value) {}

    private final CellReader reader;
    private final RawRows rows;
    private final Forgiven forgiven;
    private final Map<String, Answer> answers = new HashMap<>();

    RecentCells(CellReader reader, RawRows rows, Forgiven forgiven) {
        this.reader = reader;
        this.rows = rows;
        this.forgiven = forgiven;
    }

    /** The value, null, an {@link UnreadableCell} or a {@link Thrown}. */
    @Nullable
    Object read(int cell) {
        int length = rows.end(cell) - rows.start(cell);
        if (length > LONGEST
                || rows.kind(cell) == CellKind.FAULTY
                || answers.size() == MOST_SPELLINGS
                || reader.callsUserCode()) {
            return readAnew(cell);
        }
        String spelling = new String(rows.bytes().array(), rows.start(cell), length, ISO_8859_1);
        Answer answer = answers.get(spelling);
        if (answer == null || answer.kind() != rows.kind(cell)) {
            answer = new Answer(rows.kind(cell), readAnew(cell));
            answers.put(spelling, answer);
        }
        return answer.value();
    }

    private @Nullable Object readAnew(int cell) {
        try {
            return reader.read(rows, cell, forgiven);
        } catch (Unreadable e) {
            return e.getCause() == null
                    ? new UnreadableCell(reader, rows, cell, e)
                    : new Thrown(e.about(rows.text(cell)), e.getCause());
        }
    }
}
