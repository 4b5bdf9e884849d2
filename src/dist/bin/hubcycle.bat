@echo off
rem Runs Hubcycle. HUBCYCLE_OPTS holds options for Java, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" %HUBCYCLE_OPTS% -jar "%~dp0..\lib\hubcycle.jar" %*
exit /b %ERRORLEVEL%
