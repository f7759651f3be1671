@echo off
rem Runs SAM on Windows, from any folder. See docs\commands.md.
setlocal DisableDelayedExpansion
set "lib=%~dp0lib"
set "config=%~dp0config"
if not exist "%config%\jvm.options" goto noLib

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
"%java%" -fullversion >nul 2>&1
if not "%errorlevel%"=="0" goto noJava

rem The JVM refuses to start when two collectors are chosen.
set "collector=-XX:+UseSerialGC"
set "options=. %JAVA_OPTS% %SAM_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
set "options=%options:"=%"
if not "%options:UseG1GC=%"=="%options%" set "collector="
if not "%options:UseParallelGC=%"=="%options%" set "collector="
if not "%options:UseZGC=%"=="%options%" set "collector="
if not "%options:UseShenandoahGC=%"=="%options%" set "collector="

set "short="
for %%c in (fit check init plugins schema report completion) do if "%~1"=="%%c" set "short=yes"
if defined short set short="@%config%\jvm-short.options"

"%java%" "@%config%\jvm.options" %short% %collector% %JAVA_OPTS% %SAM_JAVA_OPTS% -cp "%lib%\*" sam.cli.Main %*
exit /b %errorlevel%

:noLib
echo sam: "%config%" is missing. Unpack the whole zip, and keep its folder whole. 1>&2
exit /b 1

:noJava
echo sam: Java 17 or later is needed, but "%java%" was not found or does not start. Install Java, or set JAVA_HOME. 1>&2
exit /b 1
