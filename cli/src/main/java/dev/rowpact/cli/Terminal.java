package dev.rowpact.cli;

import java.util.Map;

/** Which of the standard streams a person is watching, and whether colour is welcome there. */
record Terminal(boolean onOutput, boolean onErrors, boolean allowsColor) {
    static final Terminal NONE = new Terminal(false, false, false);

    /** Java 17 cannot ask this of one stream, so the launcher names the descriptors that are terminals. */
    static Terminal of(String descriptors, Map<String, String> environment) {
        return "dumb".equals(environment.get("TERM"))
                ? NONE
                : new Terminal(
                        descriptors.contains("1"),
                        descriptors.contains("2"),
                        environment.getOrDefault("NO_COLOR", "").isEmpty());
    }
}
