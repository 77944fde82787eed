{-# LANGUAGE NoImplicitPrelude #-}

-- | What every module imports unless it says otherwise.
module Prelude
  ( module Whittle.Pure
  , ReadS, Read (readsPrec, readList), reads, readParen, read, lex
  , FilePath, IOError, ioError, userError
  , putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact
  , readFile, writeFile, appendFile, readIO, readLn
  ) where

import Whittle.Exception.Control
import Whittle.IO.Error
import Whittle.IO.Handle
import Whittle.IO.Text
import Whittle.Pure
import Whittle.Read
import Whittle.Read.Lexer
import Whittle.Read.Parser
import Whittle.TopHandler ()
