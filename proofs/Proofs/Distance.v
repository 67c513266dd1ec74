(** Proofs of the lemmas on distance. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Proofs Require Import NatLia.
From Certify.Statements Require Import Distance.
From Certify.Proofs Require Import Common.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** A smaller set lies within one of any larger size. *)
Lemma superset_of_size (T : finType) (A : {set T}) s :
  (#|A| <= s <= #|T|)%N -> exists2 C : {set T}, A \subset C & #|C| = s.
Proof.
elim: s => [|s IH] /andP[]; first by rewrite leqn0 => /eqP; exists A.
rewrite leq_eqVlt => /predU1P[|small room]; first by exists A.
have [|C AC sizeC] := IH; first by rewrite -ltnS small ltnW.
have /card_gt0P[a] : (0 < #|~: C|)%N by rewrite -(ltn_add2l #|C|) cardsC addn0 sizeC.
rewrite inE => aC; exists (a |: C); first by rewrite subsetU // AC orbT.
by rewrite cardsU1 aC sizeC.
Qed.

(** * Ranks of sets of columns, in terms of words *)
Section Columns.
Variables (F : fieldType) (N : nat).
Implicit Types (x : 'rV[F]_N) (S : {set 'I_N}).

Lemma placesP x S : reflect (forall j, j \notin S -> x 0 j = 0) (places x \subset S).
Proof.
apply: (iffP subsetP) => sub j; last by rewrite inE; apply: contraR => /sub->.
by apply: contraNeq => xj; rewrite sub ?inE.
Qed.

Lemma places_gt0 x : (0 < #|places x|)%N = (x != 0).
Proof. by apply/card_gt0P/rV0Pn => -[j xj]; exists j; rewrite ?inE in xj *. Qed.

(** The word with the entries v at the places g, and zeros elsewhere. *)
Definition spread s (g : 'I_s -> 'I_N) (v : 'rV[F]_s) : 'rV[F]_N := v *m rowsub g 1%:M.

Section Spread.
Variables (s : nat) (g : 'I_s -> 'I_N).
Hypothesis g_inj : injective g.

Lemma spread_at v t : spread g v 0 (g t) = v 0 t.
Proof.
rewrite mxE (bigD1 t) //= big1 => [|u ut]; rewrite !mxE (inj_eq g_inj).
  by rewrite eqxx mulr1 addr0.
by rewrite (negbTE ut) mulr0.
Qed.

Lemma spread_off v j : j \notin codom g -> spread g v 0 j = 0.
Proof.
move=> off; rewrite mxE big1 // => t _; rewrite !mxE.
by case: eqP off => [<-|]; rewrite ?codom_f ?mulr0.
Qed.

Lemma spread_eq0 v : spread g v = 0 -> v = 0.
Proof. by move=> zero; apply/rowP => t; rewrite -spread_at zero !mxE. Qed.

Lemma spread_cut x : {subset places x <= codom g} -> spread g (colsub g x) = x.
Proof.
move=> sub; apply/rowP => j; have [/codomP[t ->]|off] := boolP (j \in codom g).
  by rewrite spread_at mxE.
by rewrite spread_off //; apply/esym; apply: contraNeq off => xj; rewrite sub ?inE.
Qed.

Lemma mul_spread r (H : 'M[F]_(r, N)) v : H *m (spread g v)^T = colsub g H *m v^T.
Proof. by rewrite trmx_mul trmx_mxsub trmx1 mulmxA mulmx_colsub mulmx1. Qed.
End Spread.

Lemma codom_enum_val S : codom (@enum_val _ (mem S)) =i S.
Proof.
move=> j; apply/codomP/idP => [[t ->]|jS]; first exact: enum_valP.
by exists (enum_rank_in jS j); rewrite enum_rankK_in.
Qed.

(** A codeword that is zero outside S is a dependence among the columns S, and conversely. *)
Lemma independentP r (H : 'M[F]_(r, N)) S :
  reflect (forall x, in_null_space H x -> places x \subset S -> x = 0) (independent H S).
Proof.
have inj := @enum_val_inj _ (mem S).
apply: (iffP (full_column_rankP _)) => [free x Hx /subsetP sub|none v Hv].
  have cut : spread enum_val (columns x S) = x.
    by apply: spread_cut => // j /sub; rewrite codom_enum_val.
  by rewrite -cut (free (columns x S)) /spread ?mul0mx // -mul_spread cut.
apply: (spread_eq0 inj); apply: none; first by rewrite /in_null_space mul_spread.
by apply/placesP => j jS; rewrite spread_off ?codom_enum_val.
Qed.

Lemma independent_subset r (H : 'M[F]_(r, N)) S S' :
  S' \subset S -> independent H S -> independent H S'.
Proof.
move=> sub /independentP free; apply/independentP => x Hx xS.
exact: free Hx (subset_trans xS sub).
Qed.

(** G has rank k on S exactly when only the message 0 gives a word that is zero on S. *)
Lemma full_row_rankP k (G : 'M[F]_(k, N)) S :
  reflect (forall u : 'rV_k, {in S, forall j, (u *m G) 0 j = 0} -> u = 0)
          (\rank (columns G S) == k).
Proof.
apply: (iffP idP) => [free u zero|inj].
  apply: (row_free_inj free); rewrite mul0mx mulmx_colsub; apply/rowP => t.
  by rewrite mxE zero ?mxE ?enum_valP.
apply: inj_row_free => u; rewrite mulmx_colsub => /rowP zero; apply: inj => j.
by rewrite -codom_enum_val => /codomP[t ->]; have := zero t; rewrite mxE => ->; rewrite mxE.
Qed.

Lemma information_set_meets k (G : 'M[F]_(k, N)) S x :
  information_set G S -> (x <= G)%MS -> x != 0 -> places x :&: S != set0.
Proof.
move=> [size]; rewrite /independent [X in _ == X]size => /full_row_rankP free /submxP[u ->].
apply: contra => /eqP/setP apart; rewrite (free u) ?mul0mx // => j jS.
by have := apart j; rewrite !inE jS andbT => /negbFE/eqP.
Qed.
End Columns.

(** * independent-columns *)

Lemma weight_by_columns_holds : weight_by_columns.
Proof.
move=> F r N H B block s room; split=> [heavy T size|free x Hx].
  apply/independentP => x Hx; rewrite -sub_imset_pre => /subset_leq_card.
  by apply: contraTeq => /(heavy x Hx); rewrite size -ltnNge.
apply: contraR; rewrite -leqNgt => light.
have [|T sub /free/independentP none] := @superset_of_size _ (nonzero_blocks block x) s.
  by rewrite light.
by rewrite (none x) // -sub_imset_pre.
Qed.

Lemma mds_by_checks_holds : mds_by_checks.
Proof.
move=> F r N H room free x Hx x0; rewrite -(card_imset _ (@inj_id _)).
apply: (proj2 (@weight_by_columns_holds _ _ _ H _ id r _)); rewrite ?card_ord // => T size.
by apply: free; rewrite card_preimset.
Qed.

(** A lighter word would be zero on k columns. *)
Lemma mds_by_generator_holds : mds_by_generator.
Proof.
move=> F k N G free x Gx x0; rewrite ltnNge; apply/negP => light.
have kN : (k <= N)%N by move: x0 light; rewrite -places_gt0; move: #|_| => n; nlia.
have [|C sub sizeC] := @superset_of_size _ (places x) (N - k).
  by rewrite light card_ord leq_subr.
have size : #|~: C| = k by rewrite cardsCs setCK sizeC card_ord subKn.
by have := information_set_meets (conj size (free _ size)) Gx x0; rewrite -setDE setD_eq0 sub.
Qed.

Lemma entries_to_blocks_holds : entries_to_blocks.
Proof.
move=> F N B block b d x small many.
have : (#|places x| <= weight block x * b)%N.
  rewrite -sum1_card (partition_big_imset block) -sum_nat_const /=; apply: leq_sum => c _.
  rewrite sum1dep_card; apply: leq_trans (small c); apply/subset_leq_card/subsetP => j.
  by rewrite !inE => /andP[].
by move/(leq_trans many); rewrite ltn_mul2r => /andP[_]; nlia.
Qed.

Theorem independent_columns : independent_columns_statement.
Proof.
exact: And4 weight_by_columns_holds mds_by_checks_holds mds_by_generator_holds
            entries_to_blocks_holds.
Qed.

(** * information-sets *)

(** Each T_i less the earlier sets holds w_i + 1 - o_i non-zero blocks, and these are disjoint. *)
Lemma heavy_on_every_set_holds : heavy_on_every_set.
Proof.
move=> F N B block m I w x heavy.
pose earlier (i : 'I_m) := \bigcup_(j < m | (j < i)%N) touched block I j.
pose fresh i := block @: (places x :&: I i) :\: earlier i.
have in_touched i : block @: (places x :&: I i) \subset touched block I i by apply/imsetS/subsetIr.
have many i : (w i + 1 - overlap block I i <= #|fresh i|)%N.
  by rewrite cardsD addn1; apply: leq_sub (heavy i) _; apply/subset_leq_card/setSI.
have once c i j : c \in fresh i -> c \in fresh j -> (j <= i)%N.
  move=> /setDP[/(subsetP (in_touched i)) ci _] /setDP[_]; apply: contraR.
  by rewrite -ltnNge => ij; apply/bigcupP; exists i.
apply: leq_trans (leq_sum _ (fun i _ => many i)) _; under eq_bigr do rewrite -sum1_card.
rewrite (exchange_big_dep (mem (nonzero_blocks block x))) /= => [|i c _ /setDP[ci _]]; last first.
  by apply: subsetP ci; apply/imsetS/subsetIl.
rewrite /weight -sum1_card; apply: leq_sum => c _; rewrite sum1dep_card.
apply/card_le1_eqP => i j; rewrite !(in_set (fun i => c \in fresh i)) => ci cj.
by apply/val_inj/eqP; rewrite eqn_leq !(once c).
Qed.

Lemma weight_on_information_set_holds : weight_on_information_set.
Proof.
move=> F k N G B block I info x Gx x0.
rewrite card_gt0 imset_eq0 (information_set_meets info) //.
exact/subset_leq_card/imsetS/subsetIr.
Qed.

Lemma walks_are_enough_holds : walks_are_enough.
Proof.
move=> F k N G B block m I w d info walked reach x Gx x0.
have range i := andP (weight_on_information_set_holds block (info i) Gx x0).
have [/existsP[i light]|/existsPn heavy] := boolP [exists i, weight_on block (I i) x <= w i]%N.
  by apply: (walked i) => //; rewrite light (proj1 (range i)).
case: reach => [[i whole]|/leq_trans]; first by have := heavy i; rewrite whole (proj2 (range i)).
by apply; apply: heavy_on_every_set_holds => i; rewrite ltnNge.
Qed.

Theorem information_sets : information_sets_statement.
Proof.
exact: And3 heavy_on_every_set_holds weight_on_information_set_holds walks_are_enough_holds.
Qed.

(** * divisible-weights *)

Lemma codewords_orthogonal (F : fieldType) k N (G : 'M[F]_(k, N)) (x y : 'rV_N) :
  G *m G^T = 0 -> (x <= G)%MS -> (y <= G)%MS -> \sum_j x 0 j * y 0 j = 0.
Proof.
move=> GG /submxP[u xu] /submxP[v yv].
have /rowP/(_ 0) : x *m y^T = 0 by rewrite xu yv trmx_mul mulmxA -(mulmxA u) GG mulmx0 mul0mx.
by rewrite !mxE; under eq_bigr do rewrite mxE.
Qed.

Lemma card_as_sum (T : finType) (A : {set T}) : #|A| = (\sum_j (j \in A))%N.
Proof. by rewrite -sum1_card big_mkcond. Qed.

Lemma binary (a : 'F_2) : a = 0 \/ a = 1.
Proof. by case: a => -[|[|]] // ?; [left | right]; apply: val_inj. Qed.

Lemma binary_sum N (x y : 'rV['F_2]_N) :
  (#|places (x + y)%R| + 2 * #|places x :&: places y| = #|places x| + #|places y|)%N.
Proof.
rewrite !card_as_sum big_distrr -!big_split; apply: eq_bigr => j _ /=; rewrite !inE mxE.
by case: (binary (x 0 j)) (binary (y 0 j)) => -> [] ->.
Qed.

(** Add one row at a time: d stays a divisor if it divides the term 2 |x /\ y|. *)
Lemma binary_divisor k N d (G : 'M['F_2]_(k, N)) :
  (forall x y : 'rV_N, (x <= G)%MS -> (y <= G)%MS -> (d %| 2 * #|places x :&: places y|)%N) ->
  divides_rows d G -> divides_codewords d G.
Proof.
move=> cross rows _ /submxP[u ->]; rewrite mulmx_sum_row.
pose good (x : 'rV_N) := (x <= G)%MS /\ (d %| #|places x|)%N.
have good0 : good 0.
  by split; [exact: sub0mx | rewrite eq_card0 // => j; rewrite inE mxE].
suff [] : good (\sum_i u 0 i *: row i G) by [].
apply: big_ind => // [x y [Gx dx] [Gy dy]|i _].
  by split; [exact: addmx_sub | rewrite -(dvdn_addl _ (cross x y Gx Gy)) binary_sum dvdn_add].
by case: (binary (u 0 i)) => ->; rewrite ?scale0r // scale1r; split; [exact: row_sub |].
Qed.

Theorem divisible_weights : divisible_weights_statement.
Proof.
split=> [k N G|k N G rows GG|k N G GG x Gx|divisor d _ /dvdnP[q ->]].
- by apply: binary_divisor => x y _ _; apply: dvdn_mulr.
- apply: binary_divisor rows => x y Gx Gy; rewrite (@dvdn_pmul2l 2 2) //.
  rewrite (dvdn_charf (@char_Fp 2 isT)) card_as_sum natr_sum.
  rewrite -[X in _ == X](codewords_orthogonal GG Gx Gy); apply/eqP/eq_bigr => j _; rewrite !inE.
  by case: (binary (x 0 j)) (binary (y 0 j)) => -> [] ->; apply/eqP.
- (* Each non-zero entry has the square 1. *)
  rewrite (dvdn_charf (@char_Fp 3 isT)) card_as_sum natr_sum.
  rewrite -[X in _ == X](codewords_orthogonal GG Gx Gx); apply/eqP/eq_bigr => j _; rewrite inE.
  by apply/eqP; case: (x 0 j) => -[|[|[|]]].
- by rewrite addn1 ltn_mul2r => /andP[pos]; rewrite ltn_divLR //; nlia.
Qed.

(** * support-zeros *)

Lemma branch_on_block_holds : branch_on_block.
Proof.
move=> F N B block V b list t /perm_to_rem/seq.permP split_b.
split=> [[x [Vx x0]]|[[x [/andP[Vx xb] x0 light]]|[pos [x [Vx x0 light]]]]].
- rewrite split_b /=; case xb : (b \in _) => light.
    by right; split; [|exists x; split]; move: (count _ _) light => //= n; nlia.
  by left; exists x; rewrite /zero_on Vx xb.
- by exists x; rewrite split_b /= (negbTE xb).
- exists x; split=> //; rewrite split_b /=.
  by rewrite -(subnKC pos); apply: leq_add (leq_b1 _) light.
Qed.

Lemma skip_zero_block_holds : skip_zero_block.
Proof.
move=> F N B block V b list t /(branch_on_block_holds block V t) branch same.
split=> [/branch[//|[_ [x [Vx x0 light]]]]|light]; last by apply/branch; left.
by exists x; rewrite same (leq_trans light) ?leq_subr.
Qed.

Lemma no_light_word_outside_holds : no_light_word_outside.
Proof.
move=> F N B block V T t none x Vx x0 /setIidPr inside.
rewrite /weight -(cardsID T (nonzero_blocks block x)) inside ltn_add2l ltnNge; apply/negP => light.
apply: none; exists x; split=> //; apply: leq_trans light.
rewrite -size_filter cardE; apply: uniq_leq_size => [|c]; first exact/filter_uniq/enum_uniq.
by rewrite mem_filter !mem_enum !inE andbC.
Qed.

Theorem support_zeros : support_zeros_statement.
Proof. exact: And3 branch_on_block_holds skip_zero_block_holds no_light_word_outside_holds. Qed.
