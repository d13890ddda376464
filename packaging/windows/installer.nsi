; Installs for the current user, with no administrator rights. release_windows.py supplies the definitions.
Target ${TARGET}
SetCompressor /SOLID lzma
SetCompressorDictSize 32
RequestExecutionLevel user
ManifestDPIAware true

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include x64.nsh

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\ChildMort"
!define FILE_TYPE "Software\Classes\ChildMort.Project"
!define WINDOW "$INSTDIR\childmort-gui.exe"

Name "ChildMort"
OutFile "${INSTALLER}"
BrandingText "ChildMort ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\ChildMort"
InstallDirRegKey HKCU "${ENTRY}" "InstallLocation"
AllowSkipFiles off

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 "ProductName" "ChildMort"
VIAddVersionKey /LANG=0 "ProductVersion" "${VERSION}"
VIAddVersionKey /LANG=0 "FileVersion" "${VERSION}"
VIAddVersionKey /LANG=0 "FileDescription" "ChildMort installer"
VIAddVersionKey /LANG=0 "LegalCopyright" ""

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

; The language follows the system. These sentences are model-translated.
!macro Language NAME PROJECT IN_USE UNSUITABLE
  !insertmacro MUI_LANGUAGE "${NAME}"
  LangString Project ${LANG_${NAME}} "${PROJECT}"
  LangString InUse ${LANG_${NAME}} "${IN_USE}"
  LangString Unsuitable ${LANG_${NAME}} "${UNSUITABLE}"
!macroend
!insertmacro Language English "ChildMort project" \
  "ChildMort is open. Save your work, close it and try again." \
  "ChildMort needs 64-bit Windows 10 or later."
!insertmacro Language French "Projet ChildMort" \
  "ChildMort est ouvert. Enregistrez votre travail, fermez-le et réessayez." \
  "ChildMort nécessite Windows 10 ou ultérieur, en 64 bits."
!insertmacro Language Spanish "Proyecto de ChildMort" \
  "ChildMort está abierto. Guarde su trabajo, ciérrelo y vuelva a intentarlo." \
  "ChildMort necesita Windows 10 o posterior, de 64 bits."
!insertmacro Language PortugueseBR "Projeto do ChildMort" \
  "O ChildMort está aberto. Salve o seu trabalho, feche-o e tente novamente." \
  "O ChildMort requer o Windows 10 ou posterior, de 64 bits."

; A running program cannot be opened for writing. Going on would leave it with half of its files.
!macro WaitUntilClosed PROGRAM
  ${DoWhile} ${FileExists} "${PROGRAM}"
    ClearErrors
    FileOpen $0 "${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(InUse)" /SD IDCANCEL IDCANCEL`
      SetErrorLevel 2
      Quit
    ${EndIf}
  ${Loop}
!macroend

!macro WaitUntilUnused FOLDER
  !insertmacro WaitUntilClosed "${FOLDER}\childmort-gui.exe"
  !insertmacro WaitUntilClosed "${FOLDER}\childmort.exe"
!macroend

; Only an installation's own uninstaller knows its files. "_?=" makes it run in place, so that it can be awaited.
!macro RemoveInstallation FOLDER
  ${If} ${FileExists} "${FOLDER}\uninstall-childmort.exe"
    ExecWait '"${FOLDER}\uninstall-childmort.exe" /S _?=${FOLDER}'
    Delete "${FOLDER}\uninstall-childmort.exe"
    RMDir "${FOLDER}"
  ${EndIf}
!macroend

!macro RefreshFileTypes
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
!macroend

Section
  ${IfNot} ${AtLeastWin10}
  ${OrIf} ${IsNativeIA32}
    MessageBox MB_OK|MB_ICONSTOP "$(Unsuitable)" /SD IDOK
    SetErrorLevel 2
    Quit
  ${EndIf}

  !insertmacro WaitUntilUnused $INSTDIR
  ReadRegStr $1 HKCU "${ENTRY}" "InstallLocation"
  ${If} $1 != ""
    !insertmacro WaitUntilUnused $1
    !insertmacro RemoveInstallation $1
  ${EndIf}
  !insertmacro RemoveInstallation $INSTDIR

  SetOutPath $INSTDIR
  WriteUninstaller "$INSTDIR\uninstall-childmort.exe"
  File /r "${FILES}"

  ; The shortcut starts in this folder, so that projects are not saved beside the program.
  SetOutPath $DOCUMENTS
  CreateShortcut "$SMPROGRAMS\ChildMort.lnk" "${WINDOW}"

  WriteRegStr HKCU "Software\Classes\.childmort" "" "ChildMort.Project"
  WriteRegStr HKCU "${FILE_TYPE}" "" "$(Project)"
  WriteRegStr HKCU "${FILE_TYPE}\DefaultIcon" "" "${WINDOW},0"
  WriteRegStr HKCU "${FILE_TYPE}\shell\open\command" "" '"${WINDOW}" "%1"'
  !insertmacro RefreshFileTypes

  WriteRegStr HKCU "${ENTRY}" "DisplayName" "ChildMort"
  WriteRegStr HKCU "${ENTRY}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" "DisplayIcon" "${WINDOW},0"
  WriteRegStr HKCU "${ENTRY}" "InstallLocation" $INSTDIR
  WriteRegStr HKCU "${ENTRY}" "UninstallString" '"$INSTDIR\uninstall-childmort.exe"'
  WriteRegStr HKCU "${ENTRY}" "QuietUninstallString" '"$INSTDIR\uninstall-childmort.exe" /S'
  WriteRegDWORD HKCU "${ENTRY}" "EstimatedSize" ${KILOBYTES}
  WriteRegDWORD HKCU "${ENTRY}" "NoModify" 1
  WriteRegDWORD HKCU "${ENTRY}" "NoRepair" 1
SectionEnd

Section Uninstall
  !insertmacro WaitUntilUnused $INSTDIR
  !include /CHARSET=UTF8 "${REMOVAL}"
  Delete "$INSTDIR\uninstall-childmort.exe"
  RMDir $INSTDIR
  Delete "$SMPROGRAMS\ChildMort.lnk"

  ReadRegStr $0 HKCU "Software\Classes\.childmort" ""
  ${If} $0 == "ChildMort.Project"
    DeleteRegKey HKCU "Software\Classes\.childmort"
  ${EndIf}
  DeleteRegKey HKCU "${FILE_TYPE}"
  DeleteRegKey HKCU "${ENTRY}"
  !insertmacro RefreshFileTypes
SectionEnd
