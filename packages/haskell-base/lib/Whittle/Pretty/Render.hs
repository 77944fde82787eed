{-# LANGUAGE BangPatterns #-}

-- | Chooses one of a document's layouts, and writes it out.
module Whittle.Pretty.Render (Mode (..), renderLayouts) where

import Whittle.Pretty.Layouts

data Mode = PageMode | ZigZagMode | LeftMode | OneLineMode
  deriving (Eq, Show)

renderLayouts :: Mode -> Int -> Float -> (TextDetails -> a -> a) -> a -> Layouts -> a
renderLayouts mode width ribbons put end layouts = case mode of
  OneLineMode -> flat ' ' (\_ narrow -> narrow) layouts
  LeftMode -> flat '\n' (\wide narrow -> if fits maxBound wide then wide else narrow) layouts
  PageMode -> startLine 0 (choose width ribbon layouts)
  ZigZagMode -> startLine 0 (choose maxBound ribbon layouts)
  where
    ribbon = round (fromIntegral width / ribbons) :: Int

    flat separator pick = go
      where
        go (Piece text _ rest) = put text (go rest)
        go (NewLine rest) = put (Chr separator) (go rest)
        go (Indent _ rest) = go rest
        go (Choice wide narrow) = go (pick wide narrow)
        go _ = end

    startLine !column chosen = case chosen of
      Indent amount rest -> startLine (column + amount) rest
      Piece {}
        | mode == ZigZagMode && column >= width - ribbon -> zigZag '/' (column - jump) chosen
        | mode == ZigZagMode && column < 0 -> zigZag '\\' (column + jump) chosen
        | otherwise -> indented column chosen
      _ -> inLine column chosen
    indented column chosen = put (Str (replicate column ' ')) (inLine column chosen)
    jump = (width - ribbon) `quot` 2
    zigZag mark column chosen = put (Str ('\n' : replicate jump mark ++ "\n")) (indented column chosen)

    inLine !column chosen = case chosen of
      Piece text size rest -> put text (inLine (column + size) rest)
      Indent _ rest -> inLine column rest
      NewLine rest -> put (Chr '\n') (startLine column rest)
      _ -> end

-- | Takes the wider side of each choice whose first line fits both the page and the ribbon, which limits the text on
-- a line without its indentation.
choose :: Int -> Int -> Layouts -> Layouts
choose width ribbon = go (min width (maxBound `quot` 2)) 0 True
  where
    -- The room on the page from the start of the line's text, the length of that text, and whether there is none.
    go :: Int -> Int -> Bool -> Layouts -> Layouts
    go !room !used fresh layouts = case layouts of
      Piece text size rest -> Piece text size (go room (used + size) False rest)
      NewLine rest -> NewLine (go (room - used) 0 True rest)
      Indent amount rest -> if fresh then Indent amount (go (room - amount) used fresh rest) else go room used fresh rest
      Choice wide narrow ->
        let first = go room used fresh wide
        in if fits (min room ribbon - used) first then first else go room used fresh narrow
      _ -> layouts

fits :: Int -> Layouts -> Bool
fits room layouts = room >= 0 && case layouts of
  Piece _ size rest -> fits (room - size) rest
  Indent _ rest -> fits room rest
  Impossible -> False
  _ -> True
