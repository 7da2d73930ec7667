package dev.rowpact.processor.model;

import dev.rowpact.internal.model.ColumnSpec;
import java.util.Map;
import java.util.stream.Stream;

/** A record's component, with the places of its reading annotations by their simple names. */
public record Component(int index, ColumnSpec spec, ComponentType type, Place place, Map<String, Place> readingPlaces) {
    public String name() {
        return spec.component();
    }

    public Place placeOf(String annotation) {
        return readingPlaces.getOrDefault(annotation, place);
    }

    /** This, and its elements to any depth. */
    public Stream<Component> withElements() {
        return Stream.concat(Stream.of(this), type.parts().stream().flatMap(Component::withElements));
    }
}
