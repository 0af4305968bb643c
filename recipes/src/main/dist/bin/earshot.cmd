@echo off
rem Starts Earshot. EARSHOT_JAVA_OPTS adds options for Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -version >nul 2>&1 || (
    echo earshot: Java 17 or later is needed. Install it from https://adoptium.net 1>&2
    exit /b 1
)
set "OPTIONS="
for %%c in (run train decode align) do if "%~1"=="%%c" set "OPTIONS=--add-exports=java.base/jdk.internal.module=ALL-UNNAMED -XX:+UseParallelGC"
"%JAVA%" -Djava.awt.headless=true %OPTIONS% %EARSHOT_JAVA_OPTS% -cp "%~dp0..\lib\*" org.earshot.recipes.cli.Main %*
exit /b %ERRORLEVEL%
