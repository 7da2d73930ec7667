@import dev.rowpact.html.internal.*
@param String title
@param gg.jte.Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="$unsafe{Assets.POLICY}">
<meta http-equiv="X-DNS-Prefetch-Control" content="off">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>$unsafe{Assets.STYLE}</style>
</head>
<body>
<main>
${body}
</main>
<footer>Made by Rowpact. This page is one file, and makes no request.</footer>
<script>$unsafe{Assets.SCRIPT}</script>
</body>
</html>
