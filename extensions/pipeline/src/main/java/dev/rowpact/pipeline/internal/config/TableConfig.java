package dev.rowpact.pipeline.internal.config;

import dev.rowpact.Contract;
import dev.rowpact.ReadOptions;
import dev.rowpact.ValidationOptions;

/**
 * One table of a pipeline.
 *
 * @param digest changes with anything that could change a file's verdict
 */
public record TableConfig(
        String name,
        boolean required,
        FilePattern pattern,
        Contract<?> contract,
        ReadOptions reading,
        ValidationOptions options,
        String digest) {}
