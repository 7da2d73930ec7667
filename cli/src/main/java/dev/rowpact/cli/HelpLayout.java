package dev.rowpact.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lists the many options for reading data after a command's own, under a heading. */
final class HelpLayout {
    private HelpLayout() {}

    static void applyTo(CommandLine command) {
        command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpLayout::options);
    }

    private static String options(CommandLine.Help help) {
        CommandSpec spec = help.commandSpec();
        List<OptionSpec> reading = spec.mixins().values().stream()
                .filter(mixin -> mixin.userObject() instanceof SourceOptions)
                .flatMap(mixin -> mixin.options().stream())
                .toList();
        List<OptionSpec> own = new ArrayList<>(spec.options());
        own.removeAll(reading);
        return help.optionListExcludingGroups(own)
                + (reading.isEmpty()
                        ? ""
                        : help.createHeading("%nReading the data, where it cannot be worked out, and limits:%n")
                                + help.optionListExcludingGroups(reading));
    }
}
