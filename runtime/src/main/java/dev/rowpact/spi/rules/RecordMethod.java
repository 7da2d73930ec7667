package dev.rowpact.spi.rules;

import java.util.List;

/**
 * A method of the record that rules call. A method without parameters is an instance method.
 *
 * @param number what {@link dev.rowpact.spi.RecordBinding#call} knows it by
 * @param name its name
 * @param parameters the components that it takes
 * @param primitives those of them that it takes as primitives, and so never as null
 */
public record RecordMethod(int number, String name, List<String> parameters, List<String> primitives) {}
