@import dev.rowpact.html.internal.*
@param java.util.List<Bar> bars
@param String from
@param String to
!{long tallest = Bar.tallest(bars);}
<figure class="histogram">
<svg role="img" aria-label="Histogram from ${from} to ${to}. The tallest bar has ${Numbers.count(tallest, "value")}.">
@for(int i = 0; i < bars.size(); i++)
!{Bar bar = bars.get(i); double height = Numbers.visible(bar.count(), tallest);}
@if(bar.count() > 0)
<rect x="${Numbers.length((double) i / bars.size())}" y="${Numbers.length(1 - height)}" width="${Numbers.length(0.88 / bars.size())}" height="${Numbers.length(height)}"><title>${bar.label()}: ${Numbers.whole(bar.count())}</title></rect>
@endif
@endfor
</svg>
<figcaption><span>${from}</span><span>${to}</span></figcaption>
</figure>
