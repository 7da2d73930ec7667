@import dev.rowpact.html.internal.site.*
@param java.util.List<RunLine> runs
<div class="card">
<table class="stacks runs">
<thead><tr><th>Verdict</th><th>Data</th><th>Recorded (UTC)</th><th>Contract</th><th>Result</th></tr></thead>
<tbody>
@for(RunLine run : runs)
<tr><td>@template.site.marks(run)</td><th scope="row">@template.site.link(run.data())</th><td class="time">${run.time()}</td><td>@template.site.link(run.contract())</td><td>${run.result()}</td></tr>
@endfor
</tbody>
</table>
</div>
