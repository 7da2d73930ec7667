package dev.rowpact.benchmarks.csv;

import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Length;
import dev.rowpact.annotations.NotNull;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Unique;

/** The contract for {@link Reviews}. */
@DataContract
public record Review(
        @NotNull @Unique String reviewId,
        @NotNull @Length(max = 30) String author,

        @NotNull @OneOf({"München", "Zürich", "São Paulo", "Kraków", "東京", "Washington, D.C."})
        String city,

        @NotNull @Length(min = 5, max = 60) String title,
        @Length(max = 300) String body,
        @Between(min = 1, max = 5) int stars) {}
