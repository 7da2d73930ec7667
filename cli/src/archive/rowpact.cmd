@echo off
rem Runs the command line. JAVA_OPTS reaches the JVM.
setlocal
set "ROWPACT_HOME=%~dp0.."
set "ROWPACT_JAVA="
for %%j in (java.exe) do set "ROWPACT_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "ROWPACT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined ROWPACT_JAVA goto no_java
if not exist "%ROWPACT_JAVA%" goto no_java

rem The JVM exits with 1 when it cannot start, which must not be taken for "violated". Java 16 and earlier lack this option.
set "ROWPACT_OPTIONS=--enable-native-access=ALL-UNNAMED"
"%ROWPACT_JAVA%" %ROWPACT_OPTIONS% %JAVA_OPTS% -version >nul 2>&1
if %ERRORLEVEL% neq 0 goto no_start

"%ROWPACT_JAVA%" "@%ROWPACT_HOME%\libexec\jvm.options" %ROWPACT_OPTIONS% %JAVA_OPTS% -cp "%ROWPACT_HOME%\lib\*;%ROWPACT_HOME%\lib\aws\*" dev.rowpact.cli.Main %*
exit /b %ERRORLEVEL%

:no_java
>&2 echo rowpact: needs a JDK 17 or later: set JAVA_HOME, or put java on the PATH
exit /b 2

:no_start
>&2 echo rowpact: Java does not start: it must be 17 or later, and accept JAVA_OPTS
exit /b 2
