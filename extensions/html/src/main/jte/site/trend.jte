@import dev.rowpact.html.internal.site.*
@param Trend trend
<figure class="trend">
<figcaption><span>${trend.title()}</span> <span>last <b>${trend.last()}</b></span></figcaption>
<div class="scale" aria-hidden="true"><span>${trend.top()}</span><span>${trend.bottom()}</span></div>
<svg viewBox="-1.5 -6 103 112" preserveAspectRatio="none" role="img" aria-label="${trend.spoken()}">
<path class="range" d="${trend.ranges()}"/><path class="drift" d="${trend.drifts()}"/><path class="line" d="${trend.line()}"/><path class="dots" d="${trend.dots()}"/>
</svg>
<div class="axis" aria-hidden="true"><span>${trend.from()}</span><span>${trend.to()}</span></div>
</figure>
