@echo off
rem Runs a built Needle on Windows: an unpacked distribution, or a checkout after "mvn package".
setlocal

for %%D in ("%~dp0..") do set "root=%%~fD"
set "lib=%root%\lib"
set "course=%root%\course"
if exist "%course%\" goto findJava
set "lib=%root%\grader\target\lib"
set "course=%root%"
if exist "%lib%\" goto findJava
>&2 echo needle: Needle is not built yet. Run "mvn -Plauncher package" in "%root%".
exit /b 2

:findJava
if defined JAVA_HOME goto javaHome
rem Only the PATH is searched: the current folder may be a student's.
for %%J in (java.exe) do set "java=%%~$PATH:J"
if defined java goto run
>&2 echo needle: Java was not found. Install a JDK, 17 or later.
exit /b 2

:javaHome
set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto run
>&2 echo needle: JAVA_HOME is set, but there is no "%java%".
exit /b 2

:run
rem Needle prints UTF-8, so the console is switched to it for the run.
set "chcp=%SystemRoot%\System32\chcp.com"
for /f "tokens=2 delims=:." %%P in ('"%chcp%"') do set "codePage=%%P"
"%chcp%" 65001 <nul >nul
rem The judge's many jars would only slow the start of grade.
set "classes=%lib%\*"
if not "%~1"=="grade" set "classes=%classes%;%lib%\judge\*"
rem The optimising compiler pays only in the server, and there only for what that file names.
set jit=-XX:TieredStopAtLevel=1
if "%~1"=="serve" set jit=-XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput "-XX:CompilerDirectivesFile=%root%\bin\judge-jit.json"
"%java%" -Xmx256m -XX:+UseSerialGC %jit% -XX:-UsePerfData -Xlog:disable -Dfile.encoding=UTF-8 ^
    "-Dneedle.home=%course%" "-Dneedle.worker=%lib%\worker" --enable-native-access=ALL-UNNAMED ^
    -cp "%classes%" needle.grader.cli.Needle %*
set "status=%ERRORLEVEL%"
if defined codePage "%chcp%" %codePage% <nul >nul
exit /b %status%
