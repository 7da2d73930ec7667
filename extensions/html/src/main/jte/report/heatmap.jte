@import dev.rowpact.html.internal.*
@param String id
@param Heatmap map
<section id="${id}-heatmap">
<h2>Where</h2>
<p class="quiet">Every violation and warning, by column and position, in bands of ${Numbers.count(map.rowsPerBand(), "row")}.
@if(map.unplaced() > 0)
Not drawn: ${Numbers.whole(map.unplaced())} of the table as a whole.
@endif
</p>
<div class="card padded">
<div class="heatmap${map.endsShort() ? " ends-short" : ""}" role="grid" aria-label="Violations by column and position">
@for(Heatmap.Strip strip : map.columns().items())
@template.report.strip(map, strip, false)
@endfor
@for(Heatmap.Strip strip : map.rules())
@template.report.strip(map, strip, true)
@endfor
</div>
<div class="axis" aria-hidden="true"><span>row 1</span><span>row ${Numbers.whole(map.rows())}</span></div>
<div class="legend">
<p class="readout"></p>
<p><span><i class="h0"></i>0</span>
@for(Shades.Step step : map.shades().steps())
<span><i class="h${step.shade()}"></i>${step.label()}</span>
@endfor
</p>
</div>
</div>
@template.parts.leftOut(map.columns(), "violated column")
</section>
