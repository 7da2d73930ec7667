package shop;

import dev.rowpact.annotations.DataContract;
import jakarta.validation.constraints.*;
import java.time.LocalDate;

@DataContract
public record Bean(
        @Min(5) @Positive int count,
        @Digits(integer = 1, fraction = 0) long small,
        @NotBlank @Size(min = 2) @Email String mail,
        @Past LocalDate born) {}
