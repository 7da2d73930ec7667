package dev.rowpact.samples;

import dev.rowpact.annotations.DataContract;
import dev.rowpact.annotations.Unique;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;

/** A record that was written for Jakarta Validation. Only {@code @DataContract} and {@code @Unique} are ours. */
@DataContract
public record Member(
        @NotBlank @Size(max = 8) String handle,
        @Unique @Email String email,
        @Past LocalDate joined,
        @DecimalMin("0") @Digits(integer = 3, fraction = 2) BigDecimal fee) {

    @AssertTrue(message = "a member who pays needs an email address")
    boolean isReachable() {
        return fee == null || fee.signum() == 0 || email != null;
    }
}
