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

rem The serial collector suits a few large arrays. It yields to options that may name another.
set "RANKSTAT_GC=-XX:+UseSerialGC -XX:NewRatio=12 -XX:InitialRAMPercentage=4"
set | findstr /r /i "^[A-Z_]*JAVA[A-Z_]*OPT[A-Z]*=" | findstr /r "Use.*GC AggressiveHeap @ Flags= OptionsFile=" >nul && set "RANKSTAT_GC="

"%RANKSTAT_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=60 %RANKSTAT_GC% -Djava.awt.headless=true %JAVA_OPTS% -cp "%~dp0..\lib\*;%~dp0..\lib\readers\*" org.rankstat.cli.Main %*
exit /b %ERRORLEVEL%

:noJava
echo rankstat: Java was not found. Install Java 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 2
