-- | "Text.PrettyPrint", and brackets that a flag asks for.
module Text.PrettyPrint.HughesPJ
  ( module Text.PrettyPrint, maybeParens, maybeBrackets, maybeBraces, maybeQuotes, maybeDoubleQuotes
  ) where

import Text.PrettyPrint

maybeParens, maybeBrackets, maybeBraces, maybeQuotes, maybeDoubleQuotes :: Bool -> Doc -> Doc
maybeParens wanted = if wanted then parens else id
maybeBrackets wanted = if wanted then brackets else id
maybeBraces wanted = if wanted then braces else id
maybeQuotes wanted = if wanted then quotes else id
maybeDoubleQuotes wanted = if wanted then doubleQuotes else id
