package dev.rowpact.processor.model;

import dev.rowpact.internal.text.Words;
import dev.rowpact.processor.read.JavacSource;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;

/** Gathers errors, so that all of them come in one build and none comes twice when a record has to wait a round. */
public final class Errors {
    private record Entry(Place place, String message) {}

    private final Set<Entry> entries = new LinkedHashSet<>();
    private boolean unresolved;

    public void add(Place place, String message) {
        entries.add(new Entry(place, message));
    }

    /** Adds a problem that continues a sentence which starts with the annotation at the place. */
    public void addAbout(Place place, String problem) {
        add(place, place.annotationName() + " " + problem);
    }

    /** Adds an error that a later round may cure. */
    public void addUnresolved(Place place, String message) {
        unresolved = true;
        add(place, message);
    }

    public boolean hasUnresolved() {
        return unresolved;
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Prints one error for each place, since javac drops a second one at the same position. */
    public void print(ProcessingEnvironment environment) {
        Messager messager = environment.getMessager();
        JavacSource source = entries.isEmpty() ? null : JavacSource.of(environment);
        Map<Place, StringJoiner> byPlace = new LinkedHashMap<>();
        for (Entry entry : entries) {
            byPlace.computeIfAbsent(entry.place(), place -> new StringJoiner("\n"))
                    .add(Words.printable(entry.place().subject() + ": " + entry.message()));
        }
        byPlace.forEach((place, messages) -> {
            if (place.annotation() == null) {
                messager.printMessage(Diagnostic.Kind.ERROR, messages.toString(), place.element());
            } else if (source == null || !source.printError(messages.toString(), place.element(), place.annotation())) {
                messager.printMessage(Diagnostic.Kind.ERROR, messages.toString(), place.element(), place.annotation());
            }
        });
    }
}
