@echo off
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC %JAVA_OPTS% -jar "%~dp0..\lib\lindley.jar" %*
exit /b %ERRORLEVEL%
