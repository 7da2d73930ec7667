package dev.rowpact.benchmarks;

import dev.rowpact.benchmarks.measure.Group;
import dev.rowpact.benchmarks.measure.Settings;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** What the arguments ask for. */
record Request(List<Group> groups, Settings settings) {
    static Request parse(List<String> arguments, List<Group> known) {
        List<Group> chosen = new ArrayList<>();
        long rows = Settings.FULL.rows();
        int rounds = Settings.FULL.rounds();
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            switch (argument) {
                case "--rows" -> rows = number(argument, rest);
                case "--rounds" -> rounds = number(argument, rest);
                default ->
                    chosen.add(known.stream()
                            .filter(group -> group.name().equals(argument))
                            .findFirst()
                            .orElseThrow(() -> new IllegalArgumentException(argument + " is no group or option")));
            }
        }
        return new Request(chosen.isEmpty() ? known : chosen, new Settings(rows, rounds));
    }

    private static int number(String option, Iterator<String> rest) {
        String value = rest.hasNext() ? rest.next() : "";
        if (!value.matches("\\d{1,9}")) {
            throw new IllegalArgumentException(option + " takes a number");
        }
        return Integer.parseInt(value);
    }
}
