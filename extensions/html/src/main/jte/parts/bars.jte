@import dev.rowpact.html.internal.*
@param java.util.List<Bar> bars
@param boolean estimated
<table class="bars">
<caption>Commonest values${estimated ? " (estimate)" : ""}</caption>
@for(Bar bar : bars)
<tr><td>@template.parts.value(bar.label(), false)</td><td>@template.parts.meter(bar.count(), Bar.tallest(bars), "bare")</td><td class="number">${estimated ? "≈ " : ""}${Numbers.whole(bar.count())}</td></tr>
@endfor
</table>
