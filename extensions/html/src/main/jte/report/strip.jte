@import dev.rowpact.html.internal.*
@param Heatmap map
@param Heatmap.Strip strip
@param boolean ofRule
<div role="row" class="${ofRule ? "strip of-rule" : "strip"}" data-column="${strip.keys().columns()}" data-rule="${strip.keys().rules()}" hidden="${ofRule}">
<span role="rowheader">${strip.label()}</span>
<span class="cells" role="none">@for(int band = 0; band < map.bands().size(); band++)<i role="gridcell" class="h${map.shade(strip, band)}" title="${map.describe(strip, band)}"></i>@endfor</span>
<span role="gridcell" class="number">@if(strip.onlyWarns())<span class="badge warn" title="Warnings only">${Numbers.whole(strip.total())}</span>@else${Numbers.whole(strip.total())}@endif</span>
</div>
