package shop;

import dev.rowpact.annotations.*;

/** It has no code of its own, whose fingerprint in a snapshot would depend on the compiler. */
@DataContract(version = "3")
public record Stock(@Unique long id, @NotNull @OneOf({"DE", "FR"}) String country, @Between(min = 1, max = 9) int count) {}
