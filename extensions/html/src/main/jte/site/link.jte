@param dev.rowpact.html.internal.site.Link link
<a href="${link.href()}">${link.text()}</a><%-- No line end, since punctuation may follow.
--%>