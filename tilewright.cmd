@echo off
rem The tilewright command. In a checkout it first builds the engine, if the sources are newer than the jar.
setlocal
set "TILEWRIGHT_HOME=%~dp0"
set "JAR=%~dp0desktop\target\tilewright.jar"
set "TUNING=%~dp0desktop\src\main\resources\jvm.options"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem The archive of the command has the jar beside this script, and no sources.
if exist "%~dp0tilewright.jar" (
    set "JAR=%~dp0tilewright.jar"
    set "TUNING=%~dp0jvm.options"
    goto run
)

if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:TILEWRIGHT_HOME; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $sources = @(Get-Item pom.xml, core\pom.xml, desktop\pom.xml) + @(Get-ChildItem -Recurse core\src\main, desktop\src\main); if ($sources | Where-Object LastWriteTime -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
where mvn >nul 2>nul
if errorlevel 1 (
    echo tilewright: the engine has to be built, which takes Maven; install it and try again 1>&2
    exit /b 1
)
echo tilewright: building the engine... 1>&2
pushd "%TILEWRIGHT_HOME%"
if exist desktop\target\lib rmdir /s /q desktop\target\lib
call mvn -B -q -Dquick -Dmaven.test.skip -Dmaven.jar.forceCreation -pl core,desktop package 1>&2
set BUILT=%ERRORLEVEL%
popd
if not %BUILT%==0 (
    echo tilewright: the build failed 1>&2
    exit /b 1
)

:run
rem Java's own warnings would go to standard output, into the JSON.
set "OPTIONS=-XX:-UsePerfData -Xlog:disable -Xlog:all=warning,cds*=off,gc+ergo=off:stderr"
set "GIVEN=- %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
set "GIVEN=%GIVEN:"=%"
if "%GIVEN:GC=%"=="%GIVEN%" set "OPTIONS=%OPTIONS% -XX:+UseSerialGC"

rem An archive of classes halves the time to start. One fits one Java and one build of the engine.
set "JAVA_FILE=%JAVA%.exe"
if not defined JAVA_HOME for %%F in (java.exe) do set "JAVA_FILE=%%~$PATH:F"
for %%F in ("%JAVA_FILE%") do for %%J in ("%JAR%") do set "KEY=%%~zF-%%~tF-%%~zJ-%%~tJ"
set "KEY=%KEY:/=%"
set "ARCHIVE=%LOCALAPPDATA%\tilewright\%KEY::=%.jsa"
if not exist "%ARCHIVE%" (
    del /f /q "%LOCALAPPDATA%\tilewright\*.jsa" >nul 2>nul
    "%JAVA%" -cp "%JAR%" dev.tilewright.desktop.quickstart.QuickStart "%ARCHIVE%" "%~dp0." >nul 2>nul <nul
)
if exist "%ARCHIVE%" set OPTIONS=%OPTIONS% "-XX:SharedArchiveFile=%ARCHIVE%" -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0

rem The engine writes UTF-8, which a console shows only in the code page 65001.
set "PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul 2^>nul') do set "PAGE=%%P"
if defined PAGE chcp 65001 >nul <nul
"%JAVA%" "@%TUNING%" %OPTIONS% %JAVA_OPTS% -jar "%JAR%" %*
set STATUS=%ERRORLEVEL%
if defined PAGE chcp %PAGE% >nul <nul
exit /b %STATUS%
