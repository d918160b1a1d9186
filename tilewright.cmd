@echo off
rem The tilewright command. In a checkout it first builds the engine, if the sources are newer than the jar.
setlocal
set "TILEWRIGHT_HOME=%~dp0"
set "JAR=%~dp0desktop\target\tilewright.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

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
call mvn -B -q -Dquick -Dmaven.test.skip -Dmaven.jar.forceCreation -pl core,desktop package 1>&2
set BUILT=%ERRORLEVEL%
popd
if not %BUILT%==0 (
    echo tilewright: the build failed 1>&2
    exit /b 1
)

:run
"%JAVA%" %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
