@echo off
rem Runs Botsieve from the unpacked package. JAVA_HOME chooses Java, and JAVA_OPTS gives it options.
setlocal DisableDelayedExpansion

rem By the PATH alone: a bare "java" would be looked for in the current directory first.
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA if exist "%JAVA%" goto found
echo botsieve: running needs Java 17 or later; install it or set JAVA_HOME 1>&2
exit /b 1

:found
set "HERE=%~dp0"
if not "%HERE:!\=%"=="%HERE%" goto unfit
if "%HERE:;=%"=="%HERE%" goto start
:unfit
echo botsieve: Java cannot load classes from a path with a semicolon, or a name that ends in "!"; move the package 1>&2
exit /b 1

:start
rem The JVM's own warnings would otherwise go into the output.
"%JAVA%" -Xlog:disable -Xlog:all=warning:stderr %JAVA_OPTS% -cp "%HERE%..\lib\*;%HERE%..\ext\*" dev.botsieve.cli.Main %*
exit /b %ERRORLEVEL%
