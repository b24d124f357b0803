@echo off
rem Starts Venation from the folder above this script, which may be read-only.
rem   JAVA_HOME            the Java to use, 17 or later; else the one on the PATH
rem   VENATION_JAVA_OPTS   more flags for the JVM, such as -Xmx32g
setlocal

set "VENATION_JAVA=java.exe"
if defined JAVA_HOME set "VENATION_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%VENATION_JAVA%" goto run
where /q java.exe && set "VENATION_JAVA=java.exe" && goto run
echo Error: Java was not found. Install Java 17 or later, or set JAVA_HOME to its folder. 1>&2
exit /b 1

:run
rem The output is UTF-8, so the console is switched to it for the while.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "VENATION_CODE_PAGE=%%p"
chcp 65001 <nul >nul
"%VENATION_JAVA%" -XX:MaxRAMPercentage=75 -XX:-UsePerfData -Djava.awt.headless=true -Dfile.encoding=UTF-8 %VENATION_JAVA_OPTS% -jar "%~dp0..\lib\launcher.jar" %*
set "VENATION_EXIT=%ERRORLEVEL%"
chcp %VENATION_CODE_PAGE% <nul >nul
exit /b %VENATION_EXIT%
