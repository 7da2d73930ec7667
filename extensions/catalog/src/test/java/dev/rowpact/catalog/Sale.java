package dev.rowpact.catalog;

import dev.rowpact.annotations.Between;
import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.MayBeAbsent;
import dev.rowpact.annotations.OneOf;
import dev.rowpact.annotations.Sensitive;

/**
 * What the **shops** sold.
 *
 * @param amount In euros.
 */
@DataContract(version = "1.2")
public record Sale(
        String shop,
        @Between(min = 0, max = 1000) Integer amount,
        @MayBeAbsent @Sensitive String buyer,
        @MayBeAbsent @OneOf(numbers = {1, 2}) Integer till) {}
