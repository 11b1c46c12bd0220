@echo off
rem Opens the display: with the options in dmi.toml beside this file, or else with the demo.
setlocal
title ETCS DMI
if not exist "%~dp0python\python.exe" goto not_unpacked

set config=
if exist "%~dp0dmi.toml" set config=--config "%~dp0dmi.toml"
"%~dp0dmi.exe" %config% %*
set status=%errorlevel%
rem This window would close before the reason could be read.
if not %status%==0 pause
exit /b %status%

:not_unpacked
echo Extract the whole ZIP first, then start this file in the new folder.
pause
exit /b 1
