@echo off
rem Finds Python for run.cmd and test.cmd, and has windows_setup.py set up .venv with it.
setlocal
set "is_fit=import sys; sys.exit(sys.version_info < (3, 11))"
if defined PYTHON goto named

rem Windows has a python.exe of its own that only offers the Store, so each one is tried.
set found=py -3
%found% -c "%is_fit%" >nul 2>&1 && goto set_up
set found=python
%found% -c "%is_fit%" >nul 2>&1 && goto set_up
set found=python3
%found% -c "%is_fit%" >nul 2>&1 && goto set_up
goto missing

:named
set found="%PYTHON:"=%"
%found% -c "%is_fit%" >nul 2>&1 && goto set_up

:missing
>&2 echo set-up: Python 3.11 or newer is needed; install it, or name it in PYTHON
exit /b 1

:set_up
%found% "%~dp0windows_setup.py" %*
exit /b %errorlevel%
