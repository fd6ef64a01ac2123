@echo off
rem Starts rankstat. JAVA_HOME chooses the JVM, and JAVA_OPTS adds to its options.
setlocal DisableDelayedExpansion

set "RANKSTAT_JAVA=java"
if defined JAVA_HOME set "RANKSTAT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (
  if not exist "%RANKSTAT_JAVA%" goto noJava
) else (
  where /q java || goto noJava
)

"%RANKSTAT_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=60 -Djava.awt.headless=true %JAVA_OPTS% -cp "%~dp0..\lib\*" org.rankstat.cli.Main %*
exit /b %ERRORLEVEL%

:noJava
echo rankstat: Java was not found. Install Java 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 2
