package dev.rowpact.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rowpact.format.TableFormat;
import java.io.IOException;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The formats that plug in, and the ones that we know of whether or not their modules are there. */
public final class TableFormats {
    private record Known(String name, String start, String module) {}

    private static final List<Known> KNOWN = List.of(
            new Known("xlsx", "PK\3\4", "rowpact-excel"),
            new Known("xls", "\u00D0\u00CF\u0011\u00E0", "rowpact-excel"),
            new Known("parquet", "PAR1\25", "rowpact-parquet"));

    private TableFormats() {}

    /** The plug-in with this name. */
    public static @Nullable TableFormat named(String name) throws IOException {
        String wanted = name.equals("xlsm") ? "xlsx" : name;
        for (TableFormat format : ServiceLoader.load(TableFormat.class)) {
            if (format.name().equals(wanted)) {
                return format;
            }
        }
        for (Known known : KNOWN) {
            if (known.name().equals(wanted)) {
                throw missing(known);
            }
        }
        return null;
    }

    static @Nullable TableFormat recognising(byte[] head) throws IOException {
        for (TableFormat format : ServiceLoader.load(TableFormat.class)) {
            if (format.recognizes(head)) {
                return format;
            }
        }
        for (Known known : KNOWN) {
            if (new String(head, ISO_8859_1).startsWith(known.start())) {
                throw missing(known);
            }
        }
        return null;
    }

    private static IOException missing(Known format) {
        return new IOException(format.name() + " needs the dependency dev.rowpact:" + format.module());
    }
}
