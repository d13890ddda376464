<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-childmort">
    <comment>ChildMort project</comment>
    <comment xml:lang="fr">Projet ChildMort</comment>
    <comment xml:lang="es">Proyecto de ChildMort</comment>
    <comment xml:lang="pt">Projeto do ChildMort</comment>
    <sub-class-of type="application/zip"/>
    <icon name="childmort"/>
    <glob pattern="*.childmort"/>
  </mime-type>
</mime-info>
