@echo off
rem Starts ihdde with the Java in JAVA_HOME or on the PATH. IHDDE_OPTS adds options for Java.
setlocal
set "IHDDE_JAVA=java"
if defined JAVA_HOME set "IHDDE_JAVA=%JAVA_HOME%\bin\java.exe"
"%IHDDE_JAVA%" -Xss16m -XX:+DisplayVMOutputToStderr -Xlog:disable %IHDDE_OPTS% -cp "%~dp0..\lib\*" org.ihdde.cli.Main %*
if errorlevel 9009 (
  echo error: ihdde needs Java 17 or later, in JAVA_HOME or on the PATH 1>&2
  exit /b 2
)
exit /b %errorlevel%
