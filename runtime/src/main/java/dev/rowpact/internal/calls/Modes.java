package dev.rowpact.internal.calls;

import dev.rowpact.CheckMode;
import dev.rowpact.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The modes that do not belong to one wrapper. */
public final class Modes {
    private static final ThreadLocal<@Nullable CheckMode> OF_BLOCK = new ThreadLocal<>();

    private Modes() {}

    public static @Nullable CheckMode ofBlock() {
        return OF_BLOCK.get();
    }

    public static void setOfBlock(@Nullable CheckMode mode) {
        if (mode == null) {
            OF_BLOCK.remove();
        } else {
            OF_BLOCK.set(mode);
        }
    }

    public static CheckMode ofProperty() {
        String given = System.getProperty(CheckMode.PROPERTY, "throw");
        for (CheckMode mode : CheckMode.values()) {
            if (mode.name().equalsIgnoreCase(given)) {
                return mode;
            }
        }
        throw new IllegalStateException("the system property " + CheckMode.PROPERTY + " is " + Words.quoted(given)
                + ", and must be throw, warn or skip");
    }
}
